import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { capitalized } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Property: Property;
  }
}

/** android.util.Property. Unless user code overrides it, it goes through the accessors of its name. */
export class Property {
  constructor(
    readonly name: string,
    readonly javaClass = 'android.util.Property',
  ) {}

  read(target: Value, run: Run): Value | undefined {
    const getter = `get${capitalized(this.name)}`;
    return run.hasMethod(target, getter) ? run.invoke(target, getter) : run.getProperty(target, this.name);
  }

  write(target: Value, value: Value, run: Run): void {
    const setter = `set${capitalized(this.name)}`;
    if (run.hasMethod(target, setter)) run.invoke(target, setter, [value]);
    else if (!run.setProperty(target, this.name, value)) {
      run.note(
        'no-such-property',
        `The animator's target has no \`${setter}\`, so the animation changes nothing.`,
        'warning',
      );
    }
  }
}

function typedProperty(packageName: string, key: string, type: string): Declaration {
  const members = {
    'new(String name)': (name: string) => new Property(name, `${packageName}.${key}`),
    'void set(Object object, Object value)': (property: Property, target: Value, value: Value, run: Run) =>
      run.invoke(property, 'setValue', [target, value]),
    [`abstract void setValue(Object object, ${type} value)`]: null,
  };
  return { kind: 'class', packageName, key, options: { extends: 'Property' }, members };
}

export const propertyDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.util',
    'Property',
    { host: Property },
    {
      'new(Object type, String name)': (_type, name) => new Property(name),
      'static Property of(Object hostType, Object valueType, String name)': (_host, _type, name) => new Property(name),
      'String getName()': (property) => property.name,
      'Object get(Object object)': (property, target, run) => property.read(target, run) ?? null,
      'void set(Object object, Object value)': (property, target, value, run) => property.write(target, value, run),
    },
  ),
  typedProperty('android.util', 'FloatProperty', 'float'),
  typedProperty('android.util', 'IntProperty', 'int'),
];
