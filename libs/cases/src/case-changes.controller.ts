import { Controller } from '@nestjs/common';
import { type CaseChange, caseChanges, type CaseValue, type ListReply } from '@wagewright/contracts';
import { Answer, type Command, Handles } from '@wagewright/platform';
import { CaseChangesService } from './case-changes.service';

@Controller()
export class CaseChangesController {
  constructor(private readonly changes: CaseChangesService) {}

  @Handles(caseChanges.add)
  async add({ ids, body }: Command<typeof caseChanges.add>): Promise<Answer<CaseChange | undefined>> {
    const change = await this.changes.add(ids, body);
    return new Answer(change?.id ? 201 : 200, change);
  }

  @Handles(caseChanges.addMany)
  addMany({ ids, body }: Command<typeof caseChanges.addMany>): Promise<number> {
    return this.changes.addMany(ids, body);
  }

  @Handles(caseChanges.listEmployeeValues)
  listValues({ ids, query }: Command<typeof caseChanges.listEmployeeValues>): Promise<ListReply<CaseValue>> {
    return this.changes.listValues(ids, query);
  }

  @Handles(caseChanges.listEmployeeChanges)
  listChanges({ ids, query }: Command<typeof caseChanges.listEmployeeChanges>): Promise<ListReply<CaseChange>> {
    return this.changes.listChanges(ids, query);
  }

  @Handles(caseChanges.removeEmployeeChange)
  remove({ ids }: Command<typeof caseChanges.removeEmployeeChange>): Promise<void> {
    return this.changes.remove(ids, ids.caseChangeId);
  }
}
