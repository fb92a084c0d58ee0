import { Injectable } from '@nestjs/common';
import type { DocumentChoice, DocumentHead } from '@wagewright/contracts';
import { DocumentAnswer, Settings, withLeanHeap } from '@wagewright/platform';
import { Semaphore } from '@wagewright/utilities';
import { DocumentWriter } from './document-writer';

/** Each holds a database connection, and perhaps a process. */
const DOCUMENTS_AT_ONCE = 3;

@Injectable()
export class Documents {
  readonly semaphore = new Semaphore(DOCUMENTS_AT_ONCE);

  constructor(private readonly settings: Settings) {}

  answer(choice: DocumentChoice, make: (writer: DocumentWriter) => Promise<DocumentHead>): DocumentAnswer {
    return new DocumentAnswer((write) =>
      this.semaphore.run(() => withLeanHeap(() => make(new DocumentWriter(this.settings, write, choice)))),
    );
  }
}
