import { dateOrders, decimalMarks } from '@wagewright/contracts';
import { type Command, Option } from 'commander';

export function withSpellingOptions(command: Command): Command {
  return command
    .addOption(new Option('--decimal-mark <mark>', 'settles numbers such as 1,234').choices(decimalMarks))
    .addOption(new Option('--date-order <order>', 'settles dates such as 03/04/2026').choices(dateOrders))
    .option('--encoding <name>', 'of a text file that is neither Unicode nor Windows-1252');
}
