/** The few resources of Android itself, and of the AppCompat and Material themes, that drawing code refers to. */

const PLATFORM_VALUES = new Map(
  Object.entries({
    'color/white': '#FFFFFF',
    'color/black': '#000000',
    'color/transparent': '#00000000',
    'color/darker_gray': '#AAAAAA',
    'color/background_dark': '#000000',
    'color/background_light': '#FFFFFF',
    'color/primary_text_dark': '#FFFFFF',
    'color/primary_text_light': '#000000',
    'color/holo_blue_bright': '#00DDFF',
    'color/holo_blue_dark': '#0099CC',
    'color/holo_blue_light': '#33B5E5',
    'color/holo_green_dark': '#669900',
    'color/holo_green_light': '#99CC00',
    'color/holo_orange_dark': '#FF8800',
    'color/holo_orange_light': '#FFBB33',
    'color/holo_purple': '#AA66CC',
    'color/holo_red_dark': '#CC0000',
    'color/holo_red_light': '#FF4444',
    'dimen/app_icon_size': '48dp',
    'dimen/status_bar_height': '24dp',
    'dimen/navigation_bar_height': '48dp',
    'integer/config_shortAnimTime': '200',
    'integer/config_mediumAnimTime': '400',
    'integer/config_longAnimTime': '500',
    'string/ok': 'OK',
    'string/cancel': 'Cancel',
  }),
);

/** By day, then by night where that differs. The colours are Material 3's baseline. */
const THEME_DEFAULTS = new Map<string, readonly string[]>(
  Object.entries({
    colorPrimary: ['#6750A4', '#D0BCFF'],
    colorPrimaryDark: ['?attr/colorPrimary'],
    colorPrimaryVariant: ['?attr/colorPrimary'],
    colorOnPrimary: ['#FFFFFF', '#381E72'],
    colorPrimaryContainer: ['#EADDFF', '#4F378B'],
    colorOnPrimaryContainer: ['#21005D', '#EADDFF'],
    colorSecondary: ['#625B71', '#CCC2DC'],
    colorSecondaryVariant: ['?attr/colorSecondary'],
    colorOnSecondary: ['#FFFFFF', '#332D41'],
    colorSecondaryContainer: ['#E8DEF8', '#4A4458'],
    colorTertiary: ['#7D5260', '#EFB8C8'],
    colorAccent: ['?attr/colorSecondary'],
    colorError: ['#B3261E', '#F2B8B5'],
    colorSurface: ['#FEF7FF', '#141218'],
    colorOnSurface: ['#1D1B20', '#E6E0E9'],
    colorSurfaceVariant: ['#E7E0EC', '#49454F'],
    colorOnSurfaceVariant: ['#49454F', '#CAC4D0'],
    colorOutline: ['#79747E', '#938F99'],
    colorOutlineVariant: ['#CAC4D0', '#49454F'],
    colorBackground: ['?attr/colorSurface'],
    colorOnBackground: ['?attr/colorOnSurface'],
    colorForeground: ['#000000', '#FFFFFF'],
    windowBackground: ['?android:attr/colorBackground'],
    colorControlActivated: ['?attr/colorAccent'],
    colorControlNormal: ['?android:attr/textColorSecondary'],
    colorControlHighlight: ['#1F000000', '#33FFFFFF'],
    colorButtonNormal: ['#D6D7D7', '#5A595B'],
    textColorPrimary: ['#DE000000', '#FFFFFF'],
    textColorSecondary: ['#8A000000', '#B3FFFFFF'],
    textColorHint: ['#61000000', '#80FFFFFF'],
    selectableItemBackground: ['#00000000'],
    selectableItemBackgroundBorderless: ['#00000000'],
    listDivider: ['#1F000000', '#1FFFFFFF'],
    disabledAlpha: ['0.26', '0.3'],
    actionBarSize: ['56dp'],
    listPreferredItemHeight: ['64dp'],
  }),
);

const THEME_COLOR = /^color\/theme_(day|night)_(\w+)$/;

export const GRAVITY_FLAGS = {
  top: 0x30,
  bottom: 0x50,
  left: 0x03,
  right: 0x05,
  center_vertical: 0x10,
  fill_vertical: 0x70,
  center_horizontal: 0x01,
  fill_horizontal: 0x07,
  center: 0x11,
  fill: 0x77,
  start: 0x800003,
  end: 0x800005,
};

const LAYOUT_SIZES = { match_parent: -1, fill_parent: -1, wrap_content: -2 };

// prettier-ignore
const INPUT_TYPES = {
  none: 0, text: 0x1, textCapCharacters: 0x1001, textCapWords: 0x2001, textCapSentences: 0x4001, textAutoCorrect: 0x8001,
  textAutoComplete: 0x10001, textMultiLine: 0x20001, textImeMultiLine: 0x40001, textNoSuggestions: 0x80001, textUri: 0x11,
  textEmailAddress: 0x21, textEmailSubject: 0x31, textShortMessage: 0x41, textLongMessage: 0x51, textPersonName: 0x61,
  textPostalAddress: 0x71, textPassword: 0x81, textVisiblePassword: 0x91, textWebEditText: 0xa1, textFilter: 0xb1,
  textPhonetic: 0xc1, textWebEmailAddress: 0xd1, textWebPassword: 0xe1, number: 0x2, numberSigned: 0x1002,
  numberDecimal: 0x2002, numberPassword: 0x12, phone: 0x3, datetime: 0x4, date: 0x14, time: 0x24,
};

const PLATFORM_CONSTANTS = new Map<string, Readonly<Record<string, number>>>(
  Object.entries<Readonly<Record<string, number>>>({
    gravity: GRAVITY_FLAGS,
    layout_gravity: GRAVITY_FLAGS,
    foregroundGravity: GRAVITY_FLAGS,
    scaleGravity: GRAVITY_FLAGS,
    layerType: { none: 0, software: 1, hardware: 2 },
    layout_width: LAYOUT_SIZES,
    layout_height: LAYOUT_SIZES,
    orientation: { horizontal: 0, vertical: 1 },
    visibility: { visible: 0, invisible: 1, gone: 2 },
    textAlignment: { inherit: 0, gravity: 1, textStart: 2, textEnd: 3, center: 4, viewStart: 5, viewEnd: 6 },
    textStyle: { normal: 0, bold: 1, italic: 2 },
    inputType: INPUT_TYPES,
    typeface: { normal: 0, sans: 1, serif: 2, monospace: 3 },
    ellipsize: { none: 0, start: 1, middle: 2, end: 3, marquee: 4 },
    scaleType: { matrix: 0, fitXY: 1, fitStart: 2, fitCenter: 3, fitEnd: 4, center: 5, centerCrop: 6, centerInside: 7 },
  }),
);

export function platformValue(type: string, name: string): string | undefined {
  const [, time, attribute] = THEME_COLOR.exec(`${type}/${name}`) ?? [];
  return attribute
    ? THEME_DEFAULTS.get(attribute)?.at(time === 'night' ? -1 : 0)
    : PLATFORM_VALUES.get(`${type}/${name}`);
}

/** A colour comes as a reference, as in the real themes, since code often asks for its resource id. */
export function themeDefault(attribute: string, night: boolean): string | undefined {
  const name = attribute.replace('android:', '');
  const text = THEME_DEFAULTS.get(name)?.at(night ? -1 : 0);
  return text?.startsWith('#') ? `@android:color/theme_${night ? 'night' : 'day'}_${name}` : text;
}

/** The enum or flag values of a platform attribute. */
export function platformConstants(attribute: string): ReadonlyMap<string, number> {
  return new Map(Object.entries(PLATFORM_CONSTANTS.get(attribute.replace('android:', '')) ?? {}));
}
