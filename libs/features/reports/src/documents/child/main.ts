// Makes one document and ends. Tenants' templates run here, and so does all that would hold a service up.
import { excelOf } from '../formats/excel';
import { checkAgainstSchema, transformed } from '../formats/xslt';
import { defaultLayout } from '../layout/default-layout';
import { htmlOf } from '../layout/html';
import type { Layout } from '../layout/layout';
import { hasUnprintableText, pdfOf } from '../layout/pdf';
import { LayoutTemplate } from '../templates/template-format';
import { templateLayout } from '../templates/template-layout';
import type { DocumentOutcome, DocumentTask, MadeDocument, PrintFormat } from './protocol';

const UNPRINTABLE =
  'Some text is in a script that the font of PDFs lacks, and shows as boxes. The format html shows it.';

async function printed(layout: Layout, format: PrintFormat): Promise<MadeDocument> {
  if (format === 'html') return { content: htmlOf(layout), notices: [] };
  return { content: await pdfOf(layout), notices: hasUnprintableText(layout) ? [UNPRINTABLE] : [] };
}

async function make(task: DocumentTask): Promise<MadeDocument> {
  switch (task.kind) {
    case 'layout':
      return printed(task.layout, task.format);
    case 'tables':
      return printed(defaultLayout(task.data, task.note), task.format);
    case 'template':
      return printed(
        templateLayout(new LayoutTemplate(task.template.name, task.template.text), task.data),
        task.format,
      );
    case 'excel':
      return { content: await excelOf(task.tables), notices: [] };
    case 'stylesheet': {
      const content = await transformed(task.xml, task.template.text);
      if (task.template.schema) await checkAgainstSchema(content, task.template.schema);
      return { content, notices: [] };
    }
  }
}

process.once('message', (task: DocumentTask) => {
  void make(task)
    .catch((error: unknown) => ({ refusal: error instanceof Error ? error.message : String(error) }))
    .then((outcome: DocumentOutcome) => process.send?.(outcome));
});
process.on('disconnect', () => process.exit());
