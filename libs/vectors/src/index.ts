export { readVectorFiles, type VectorFile } from './vector-file';
export { runVectors, type VectorRun } from './run-vectors';
