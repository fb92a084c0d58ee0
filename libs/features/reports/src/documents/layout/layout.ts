// What a printed document shows, with all its text written out. HTML and PDF are both drawn from it.

export interface LayoutColumn {
  readonly title: string;
  readonly align: 'left' | 'right';
  /** Its share of the table's width. */
  readonly weight: number;
}

export interface LayoutRow {
  /** A group has one cell, across all columns. A detail belongs to the row before it. */
  readonly role: 'plain' | 'detail' | 'group' | 'total';
  readonly cells: readonly string[];
}

export type Block =
  | { readonly kind: 'title' | 'heading' | 'strong' | 'text' | 'note'; readonly text: string }
  | { readonly kind: 'facts'; readonly facts: readonly (readonly [label: string, value: string])[] }
  | { readonly kind: 'highlight'; readonly label: string; readonly value: string }
  | {
      readonly kind: 'table';
      readonly columns: readonly LayoutColumn[];
      readonly rows: readonly LayoutRow[];
      readonly isDense?: boolean;
    }
  | { readonly kind: 'columns'; readonly columns: readonly (readonly Block[])[] }
  | { readonly kind: 'image'; readonly dataUrl: string; readonly width: number };

/** It starts on a new page, and counts its pages from 1. */
export interface Sheet {
  readonly blocks: readonly Block[];
  readonly footer: string;
}

export interface Layout {
  readonly title: string;
  readonly culture: string;
  readonly pageSize: 'A4' | 'Letter';
  readonly orientation: 'portrait' | 'landscape';
  readonly sheets: readonly Sheet[];
}
