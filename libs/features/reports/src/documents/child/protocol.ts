import type { Layout } from '../layout/layout';
import type { HeldTable, ReportData } from '../tables';
import type { Template } from '../templates/stored-templates';

export type PrintFormat = 'html' | 'pdf';

export type DocumentTask =
  | { readonly kind: 'layout'; readonly format: PrintFormat; readonly layout: Layout }
  | {
      readonly kind: 'tables';
      readonly format: PrintFormat;
      readonly data: ReportData<HeldTable>;
      readonly note: string | null;
    }
  | {
      readonly kind: 'template';
      readonly format: PrintFormat;
      readonly data: ReportData<HeldTable>;
      readonly template: Template;
    }
  | { readonly kind: 'excel'; readonly tables: readonly HeldTable[] }
  | { readonly kind: 'stylesheet'; readonly xml: string; readonly template: Template };

export interface MadeDocument {
  readonly content: string | Uint8Array;
  readonly notices: readonly string[];
}

export type DocumentOutcome = MadeDocument | { readonly refusal: string };
