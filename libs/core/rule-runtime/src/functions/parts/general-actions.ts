import { Instant } from '@wagewright/values';
import { TimeSpan } from '../../dotnet';
import { dateExtensions, yearsBetween } from '../../extensions/date-extensions';
import { areAlike, compareActionValues } from '../../values/action-operators';
import { ActionValue } from '../../values/action-value';
import { functionPart } from '../composition';

function extreme(values: readonly ActionValue[], direction: 1 | -1): ActionValue {
  const [first = ActionValue.null, ...others] = values.filter(({ hasValue }) => hasValue);
  return others.reduce((best, value) => (direction * compareActionValues(value, best) > 0 ? value : best), first);
}

/** Null unless both are dates. */
function ofDates(
  left: ActionValue,
  right: ActionValue,
  combine: (left: Instant, right: Instant) => unknown,
): ActionValue {
  const [leftDate, rightDate] = [left.date, right.date];
  return new ActionValue(leftDate && rightDate && combine(leftDate, rightDate));
}

/** The actions that compare and combine values. */
export class GeneralActions extends functionPart() {
  min(values: readonly ActionValue[]): ActionValue {
    return extreme(values, -1);
  }

  max(values: readonly ActionValue[]): ActionValue {
    return extreme(values, 1);
  }

  range(value: ActionValue, min: ActionValue, max: ActionValue): ActionValue {
    if (value.isNull) return value;
    const isReversed = min.hasValue && max.hasValue && compareActionValues(min, max) > 0;
    return isReversed ? this.range(value, max, min) : this.min([this.max([value, min]), max]);
  }

  within(value: ActionValue, min: ActionValue, max: ActionValue): ActionValue {
    const hasAll = value.hasValue && min.hasValue && max.hasValue;
    return new ActionValue(hasAll && compareActionValues(value, min) >= 0 && compareActionValues(value, max) <= 0);
  }

  iIf(expression: boolean, onTrue: ActionValue, onFalse: ActionValue): ActionValue {
    return expression ? onTrue : onFalse;
  }

  ifNull(first: ActionValue, second: ActionValue): ActionValue {
    return first.isNull ? second : first;
  }

  isNull(value: ActionValue): ActionValue {
    return new ActionValue(value.isNull);
  }

  isNotNull(value: ActionValue): ActionValue {
    return new ActionValue(value.hasValue);
  }

  concat(values: readonly ActionValue[]): ActionValue {
    const texts = values.filter(({ isString }) => isString);
    return new ActionValue(texts.length === 0 ? null : texts.join(''));
  }

  contains(source: ActionValue, values: readonly ActionValue[]): boolean {
    const isText = source.isString && !source.isNumeric;
    return source.hasValue && values.some((value) => (isText ? source.value === value.value : areAlike(source, value)));
  }

  getTimeSpan(start: ActionValue, end: ActionValue): ActionValue {
    return ofDates(start, end, (from, to) => new TimeSpan(to.ticks - from.ticks));
  }

  yearDiff(start: ActionValue, end: ActionValue): ActionValue {
    return ofDates(start, end, yearsBetween);
  }

  age(birthDate: ActionValue, testDate: ActionValue): ActionValue {
    return this.yearDiff(birthDate, testDate.isNull ? new ActionValue(this.clock) : testDate);
  }

  sameYear(left: ActionValue, right: ActionValue): ActionValue {
    return ofDates(left, right, dateExtensions.isSameYear);
  }

  sameMonth(left: ActionValue, right: ActionValue): ActionValue {
    return ofDates(left, right, dateExtensions.isSameMonth);
  }

  sameDay(left: ActionValue, right: ActionValue): ActionValue {
    return ofDates(left, right, dateExtensions.isSameDay);
  }
}
