import type { Command } from 'commander';
import { addConvert, addMerge, addSchemas } from './convert';
import { addExport } from './export';
import { addImportLookup } from './import-lookup';
import { addInit } from './init';
import { addInstall, addPack } from './packages';
import { addTenants } from './tenants';

/** The commands that make, change and move files. */
export function addFileCommands(program: Command): void {
  for (const add of [
    addImportLookup,
    addExport,
    addConvert,
    addMerge,
    addPack,
    addInstall,
    addInit,
    addSchemas,
    addTenants,
  ])
    add(program);
}
