/** Turns the styled attributes of the previewed view into inputs. */
import { dimensionLiteral, stringLiteral } from '../../../../project/resources/literals';
import type { AttributeDefinition, Resolved } from '../../../../project/resources/resolver';
import type { Control } from '../../../../trace/input';
import { colorText, roundedText } from '../../../../trace/snapshot-text';
import { INPUTS } from '../../../inputs';
import type { Theme } from './app-resources';
import { colorsIn } from './color-state-list';

/** XML's formats, and `presence` for code that only asks whether the attribute is set. */
export type AttributeKind =
  'color' | 'dimension' | 'integer' | 'float' | 'fraction' | 'boolean' | 'string' | 'reference' | 'presence';

export interface AttributeUse {
  readonly name: string;
  /** Absent where the code does not tell; the attribute's declared format then decides. */
  readonly kind: AttributeKind | undefined;
  readonly written: Resolved;
  readonly fallback: number | boolean | undefined;
}

interface Offer {
  readonly control: Control;
  /** Empty for an attribute that is not set. */
  readonly defaultValue: string;
}

const DEVICE_INPUTS = ['size', 'density', 'night', 'api', 'time', 'layout', 'subclass'];

/** Offers the input, and gives its value if the user chose one. */
export function chosenAttribute(use: AttributeUse, theme: Theme): Resolved | undefined {
  const inputs = theme.resources.run.state(INPUTS);
  const bareName = use.name.replace('android:', '');
  const name = DEVICE_INPUTS.includes(bareName) ? `app:${bareName}` : bareName;
  if (use.kind !== 'presence') {
    const definition = theme.resources.resolver.attribute(use.name);
    const typeName = use.kind ?? definition.formats.find((format) => format !== 'reference') ?? 'reference';
    inputs.ask({ name, origin: 'attribute', typeName, ...offerFor(use, typeName, definition, theme) });
  }
  const chosen = inputs.chosenValue(name);
  return chosen === undefined || (chosen === '' && use.kind !== 'string') ? undefined : theme.resolve(chosen);
}

function offerFor(
  { written, fallback }: AttributeUse,
  format: string,
  definition: AttributeDefinition,
  theme: Theme,
): Offer {
  const text = written.kind === 'literal' ? written.text : undefined;
  const number = typeof fallback === 'number' ? fallback : undefined;
  if (definition.constants.size > 0 && format !== 'dimension') {
    const options = [...definition.constants.keys()];
    const defaultValue = text ?? options.find((option) => definition.constants.get(option) === number) ?? '';
    return { control: definition.isFlags ? { kind: 'text' } : { kind: 'choice', options }, defaultValue };
  }
  switch (format) {
    case 'color': {
      const color = colorsIn(written, theme)?.defaultColor ?? number;
      return { control: { kind: 'color' }, defaultValue: color === undefined ? '' : colorText(color) };
    }
    case 'boolean':
      return { control: { kind: 'switch' }, defaultValue: text ?? String(fallback ?? false) };
    case 'dimension': {
      const pixels = theme.pixelsIn(written) ?? number;
      const unit = text !== undefined && dimensionLiteral(text)?.unit === 2 ? 'sp' : 'dp';
      return sliderFor(pixels === undefined ? undefined : pixels / theme.resources.device.density, 0.5, 48, unit);
    }
    case 'integer':
      return sliderFor(text === undefined ? number : Number(text), 1, 100);
    case 'float': {
      const value = text === undefined ? number : Number(text);
      return value !== undefined && value > 0 && value <= 1 ? sliderFor(value, 0.01, 1) : sliderFor(value, 0.1, 100);
    }
    default: {
      const isReference = format === 'reference' || text === undefined;
      const reference = isReference && written.reference !== undefined ? `@${written.reference}` : undefined;
      return { control: { kind: 'text' }, defaultValue: reference ?? stringLiteral(text ?? '') };
    }
  }
}

function sliderFor(value: number | undefined, step: number, usualMax: number, unit?: string): Offer {
  const known = value !== undefined && Number.isFinite(value) ? value : undefined;
  const max = (known ?? 0) <= usualMax ? usualMax : Math.ceil((known ?? 0) * 2);
  return {
    control: { kind: 'slider', min: Math.min(0, Math.floor((known ?? 0) * 2)), max, step, unit },
    defaultValue: known === undefined ? '' : `${roundedText(known)}${unit ?? ''}`,
  };
}
