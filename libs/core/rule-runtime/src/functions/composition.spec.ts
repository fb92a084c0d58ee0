import { compose, functionPart, generatedPart } from './composition';
import { FunctionObject } from './function-object';

class Wage extends functionPart() {
  get wage() {
    return this.payroll.wage;
  }
}

class Tax extends functionPart() {
  tax(percent) {
    return (this.wage * percent) / 100;
  }
}

const scope = { payroll: { wage: 200 } };

it('lets parts call each other on one object, and leaves the base class as it was', () => {
  const Net = generatedPart({
    net: {
      get() {
        return this.wage - this.tax(10);
      },
    },
  });
  const Composed = compose(FunctionObject, Net, Tax, Wage);
  expect([new Composed(scope).net, new Composed({ payroll: { wage: 50 } }).net]).toEqual([180, 45]);
  expect('wage' in new FunctionObject(scope)).toBe(false);
});

it('refuses a second member of one name, unless its part says that it overrides the base', () => {
  class NoTax extends functionPart() {
    tax() {
      return 0;
    }
  }
  class Exempt extends functionPart() {
    static overrides = ['tax'];

    tax() {
      return 0;
    }
  }
  const Taxed = compose(FunctionObject, Wage, Tax);
  expect(() => compose(Taxed, NoTax)).toThrow('The part NoTax has the member tax');
  expect(() => compose(FunctionObject, Tax, Exempt)).toThrow('The part Exempt has the member tax');
  expect([new Taxed(scope).tax(10), new (compose(Taxed, Exempt))(scope).tax(10)]).toEqual([20, 0]);
});

it('refuses a part with a field', () => {
  class Counter extends functionPart() {
    count = 0;
  }
  expect(() => compose(FunctionObject, Counter)).toThrow('The part Counter has the field count');
});
