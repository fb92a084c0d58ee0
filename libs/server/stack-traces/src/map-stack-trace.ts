import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** The end of a frame: `file:///app/dist/cli.js:12:34`, or `isolate.js:12:34` inside the isolate. */
const FRAME_POSITION = /(?<=^ {4}at (?:async |.* \()?)(file:\/\/\S*\/)?([\w-]+\.js):(\d+):(\d+)(?=\)?$)/gm;

/** By the bundle's path. Null stands for a bundle without a readable map. */
const sourceMaps = new Map<string, SourceMap | null>();

function readSourceMap(bundle: string): SourceMap | null {
  try {
    const payload = JSON.parse(readFileSync(`${bundle}.map`, 'utf8')) as SourceMapPayload;
    return new SourceMap({ ...payload, sourcesContent: [] });
  } catch {
    // The frame is still of use unmapped, and reporting one error must not raise another.
    return null;
  }
}

function sourcePosition(bundle: string, line: number, column: number): string | null {
  if (!sourceMaps.has(bundle)) sourceMaps.set(bundle, readSourceMap(bundle));
  const entry = sourceMaps.get(bundle)?.findEntry(line - 1, column - 1);
  // For a line without a mapping, such as the bundler's own helpers, Node answers with an earlier line's.
  if (!entry || !('originalSource' in entry) || entry.generatedLine !== line - 1) return null;
  return `${entry.originalSource.replace(/^\.\.\//, '')}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

/**
 * Rewrites the frames of the bundles in `programFolder` to source positions, such as
 * `libs/core/engine/src/engine.ts:46:23`. All other frames, those of users' rules too, stay as they are.
 */
export function mapStackTrace(stack: string, programFolder: string): string {
  const folderUrl = pathToFileURL(programFolder + path.sep).href;
  return stack.replace(
    FRAME_POSITION,
    (position, folder: string | undefined, name: string, line: string, column: string) => {
      if (folder === undefined ? name !== 'isolate.js' : folder !== folderUrl) return position;
      return sourcePosition(path.join(programFolder, name), Number(line), Number(column)) ?? position;
    },
  );
}
