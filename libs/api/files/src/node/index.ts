export { disk, readDataFile, readExchangeFile, readWholeFile, resolvePath } from './disk';
export { filesBelow, filesMatching, isFolder, isMask } from './file-masks';
