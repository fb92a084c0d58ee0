import type { ApiText } from '../../api-table/format';
import { basicsApi } from './basics';
import { collectionsApi } from './collections';
import { numbersApi } from './numbers';
import { reflectionApi } from './reflection';
import { textApi } from './text';
import { timeApi } from './time';

/** The part of .NET's own library that C# rules may use. */
export const dotnetApi: readonly ApiText[] = [basicsApi, numbersApi, textApi, timeApi, collectionsApi, reflectionApi];
