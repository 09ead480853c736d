/** About how much room each of Material's components takes. Lengths are in dp. */
export interface Look {
  readonly width?: number | 'fill';
  readonly height?: number | 'fill';
  readonly inset?: number;
  readonly arrangement?: 'row' | 'column';
  /** The role of the theme that colours it. It then has no outline. */
  readonly role?: string;
}

const KIND = '(Elevated|Filled|FilledTonal|Outlined|Text)?';
const SIZE = '(Small|Medium|Large|Extended|CenterAligned)?';

const LOOKS: readonly (readonly [names: string, look: Look])[] = [
  ['Surface', { role: 'surface' }],
  ['(BottomSheet)?Scaffold', { width: 'fill', height: 'fill', arrangement: 'column', role: 'background' }],
  ['Icon', { width: 24, height: 24 }],
  [`${KIND}Icon(Toggle)?Button|RadioButton|(TriState)?Checkbox`, { width: 48, height: 48, inset: 12 }],
  [`${SIZE}FloatingActionButton`, { width: 56, height: 56, inset: 16, arrangement: 'row' }],
  [
    `${KIND}Button|${KIND}(Assist|Filter|Input|Suggestion)?Chip`,
    { width: 58, height: 40, inset: 16, arrangement: 'row' },
  ],
  ['Tab|(NavigationBar|BottomNavigation|DropdownMenu)Item', { width: 72, height: 48, inset: 8, arrangement: 'row' }],
  ['(Range)?Slider', { width: 'fill', height: 48 }],
  ['Switch', { width: 52, height: 32 }],
  ['(Outlined|Basic)?TextField', { width: 280, height: 56, inset: 16, arrangement: 'row' }],
  [
    `${SIZE}TopAppBar|BottomAppBar|(Scrollable|Primary|Secondary)?TabRow|NavigationBar|BottomNavigation|ListItem`,
    { width: 'fill', height: 56, arrangement: 'row' },
  ],
  ['(Horizontal)?Divider', { width: 'fill', height: 1 }],
  ['VerticalDivider', { width: 1, height: 'fill' }],
  ['CircularProgressIndicator', { width: 40, height: 40 }],
  ['LinearProgressIndicator', { width: 240, height: 4 }],
  [
    `${KIND}Card|(Alert)?Dialog|ModalBottomSheet|(Exposed)?DropdownMenu|Popup|Snackbar(Host)?`,
    { arrangement: 'column' },
  ],
  ['ExposedDropdownMenuBox|Badge|BadgedBox|ProvideTextStyle|BackHandler', {}],
];

/** Undefined for a name that is not one of Material's. */
export function lookOf(name: string): Look | undefined {
  return LOOKS.find(([names]) => new RegExp(`^(${names})$`).test(name))?.[1];
}
