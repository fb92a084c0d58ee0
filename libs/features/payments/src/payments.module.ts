import { Module } from '@nestjs/common';
import { BankFilesController } from './bank-files/bank-files.controller';
import { LedgerController } from './ledger.controller';
import { Ledgers } from './ledgers.service';

@Module({ controllers: [LedgerController, BankFilesController], providers: [Ledgers] })
export class PaymentsModule {}
