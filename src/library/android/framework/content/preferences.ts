/** SharedPreferences of an app that is freshly installed. What a run stores lasts for that run. */
import { type Declaration, extensions, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Run, StateKey } from '../../../../interpreter/run';
import { float, type Value } from '../../../../interpreter/values';
import { libraryInterface } from '../member-tables';
import { PROJECT } from '../project-state';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    SharedPreferences: Preferences;
    'SharedPreferences.Editor': Editor;
  }
}

class Preferences {
  readonly values = new Map<string, Value>();
  readonly listeners = new Set<Value>();
}

class Editor {
  clears = false;
  /** Null removes. */
  private readonly changes = new Map<string, Value>();

  constructor(private readonly store: Preferences) {}

  put(key: string, value: Value): this {
    this.changes.set(key, value);
    return this;
  }

  commit(run: Run): boolean {
    const { values, listeners } = this.store;
    if (this.clears) values.clear();
    const changes = [...this.changes].filter(([key, value]) => !run.equal(values.get(key) ?? null, value));
    this.changes.clear();
    this.clears = false;
    for (const [key, value] of changes) {
      if (value === null) values.delete(key);
      else values.set(key, value);
    }
    for (const [key] of changes) {
      for (const listener of [...listeners]) run.invoke(listener, 'onSharedPreferenceChanged', [this.store, key]);
    }
    return true;
  }
}

const STORES: StateKey<Map<string, Preferences>> = { create: () => new Map() };

export function preferencesNamed(name: string, run: Run): Preferences {
  const stores = run.state(STORES);
  const store = stores.get(name) ?? new Preferences();
  stores.set(name, store);
  return store;
}

function defaultPreferences(run: Run): Preferences {
  return preferencesNamed(`${run.state(PROJECT).entry.packageName}_preferences`, run);
}

function read({ values }: Preferences, key: string, fallback: Value): Value {
  return values.get(key) ?? fallback;
}

export const preferenceDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.content',
    'SharedPreferences',
    { host: Preferences, standIn: defaultPreferences },
    {
      'boolean contains(String key)': ({ values }, key) => values.has(key),
      'Object getBoolean(String key, boolean defValue)': read,
      'Object getInt(String key, int defValue)': read,
      'Object getLong(String key, long defValue)': read,
      'Object getFloat(String key, float defValue)': (store, key, fallback) => read(store, key, float(fallback)),
      'Object getString(String key, String? defValue)': read,
      'Object getStringSet(String key, Object defValues)': read,
      'SharedPreferences.Editor edit()': (store) => new Editor(store),
      'void registerOnSharedPreferenceChangeListener(SharedPreferences.OnSharedPreferenceChangeListener listener)': (
        { listeners },
        listener,
      ) => listeners.add(listener),
      'void unregisterOnSharedPreferenceChangeListener(Object listener)': ({ listeners }, listener) =>
        listeners.delete(listener),
    },
  ),
  libraryClass(
    'android.content',
    'SharedPreferences.Editor',
    { host: Editor },
    {
      'SharedPreferences.Editor putBoolean(String key, boolean value)': (editor, key, value) => editor.put(key, value),
      'SharedPreferences.Editor putInt(String key, int value)': (editor, key, value) => editor.put(key, value),
      'SharedPreferences.Editor putLong(String key, long value)': (editor, key, value) => editor.put(key, value),
      'SharedPreferences.Editor putFloat(String key, float value)': (editor, key, value) =>
        editor.put(key, float(value)),
      'SharedPreferences.Editor putString(String key, String? value)': (editor, key, value) => editor.put(key, value),
      'SharedPreferences.Editor putStringSet(String key, Object values)': (editor, key, value) =>
        editor.put(key, value),
      'SharedPreferences.Editor remove(String key)': (editor, key) => editor.put(key, null),
      'SharedPreferences.Editor clear()': (editor) => Object.assign(editor, { clears: true }),
      'boolean commit()': (editor, run) => editor.commit(run),
      'void apply()': (editor, run) => editor.commit(run),
    },
  ),
  libraryInterface('android.content', 'SharedPreferences.OnSharedPreferenceChangeListener', [
    'void onSharedPreferenceChanged(SharedPreferences sharedPreferences, String? key)',
  ]),
  extensions('androidx.core.content', 'SharedPreferences', {
    'void edit(boolean commit = false, Function action)': (store, _commits, action, run) => {
      const editor = new Editor(store);
      action.callOn(editor);
      editor.commit(run);
    },
  }),
  libraryClass(
    'androidx.preference',
    'PreferenceManager',
    {},
    {
      'static SharedPreferences getDefaultSharedPreferences(Object context)': (_context, run) =>
        defaultPreferences(run),
    },
  ),
  typeAlias('android.preference', 'PreferenceManager', 'PreferenceManager'),
  typeAlias('android.support.v7.preference', 'PreferenceManager', 'PreferenceManager'),
];
