/** Material's default tokens, in the order of the parameters that set them. A colour is given for light and for dark. */
type Table<T> = Readonly<Record<string, T>>;

// prettier-ignore
export const MATERIAL_3_COLORS: Table<readonly [number, number]> = {
  primary: [0x6750a4, 0xd0bcff], onPrimary: [0xffffff, 0x381e72], primaryContainer: [0xeaddff, 0x4f378b],
  onPrimaryContainer: [0x21005d, 0xeaddff], inversePrimary: [0xd0bcff, 0x6750a4],
  secondary: [0x625b71, 0xccc2dc], onSecondary: [0xffffff, 0x332d41], secondaryContainer: [0xe8def8, 0x4a4458],
  onSecondaryContainer: [0x1d192b, 0xe8def8],
  tertiary: [0x7d5260, 0xefb8c8], onTertiary: [0xffffff, 0x492532], tertiaryContainer: [0xffd8e4, 0x633b48],
  onTertiaryContainer: [0x31111d, 0xffd8e4],
  background: [0xfef7ff, 0x141218], onBackground: [0x1d1b20, 0xe6e0e9], surface: [0xfef7ff, 0x141218],
  onSurface: [0x1d1b20, 0xe6e0e9], surfaceVariant: [0xe7e0ec, 0x49454f], onSurfaceVariant: [0x49454f, 0xcac4d0],
  surfaceTint: [0x6750a4, 0xd0bcff], inverseSurface: [0x322f35, 0xe6e0e9], inverseOnSurface: [0xf5eff7, 0x322f35],
  error: [0xb3261e, 0xf2b8b5], onError: [0xffffff, 0x601410], errorContainer: [0xf9dedc, 0x8c1d18],
  onErrorContainer: [0x410e0b, 0xf9dedc],
  outline: [0x79747e, 0x938f99], outlineVariant: [0xcac4d0, 0x49454f], scrim: [0, 0],
  surfaceBright: [0xfef7ff, 0x3b383e], surfaceContainer: [0xf3edf7, 0x211f26], surfaceContainerHigh: [0xece6f0, 0x2b2930],
  surfaceContainerHighest: [0xe6e0e9, 0x36343b], surfaceContainerLow: [0xf7f2fa, 0x1d1b20],
  surfaceContainerLowest: [0xffffff, 0x0f0d13], surfaceDim: [0xded8e1, 0x141218],
};

// prettier-ignore
export const MATERIAL_2_COLORS: Table<readonly [number, number]> = {
  primary: [0x6200ee, 0xbb86fc], primaryVariant: [0x3700b3, 0x3700b3], secondary: [0x03dac6, 0x03dac6],
  secondaryVariant: [0x018786, 0x03dac6], background: [0xffffff, 0x121212], surface: [0xffffff, 0x121212],
  error: [0xb00020, 0xcf6679], onPrimary: [0xffffff, 0], onSecondary: [0, 0], onBackground: [0, 0xffffff],
  onSurface: [0, 0xffffff], onError: [0xffffff, 0],
};

/** The size in sp and the weight: Material 3's styles, then Material 2's. */
// prettier-ignore
export const TYPE_SCALE: Table<readonly [number, number]> = {
  displayLarge: [57, 400], displayMedium: [45, 400], displaySmall: [36, 400],
  headlineLarge: [32, 400], headlineMedium: [28, 400], headlineSmall: [24, 400],
  titleLarge: [22, 400], titleMedium: [16, 500], titleSmall: [14, 500],
  bodyLarge: [16, 400], bodyMedium: [14, 400], bodySmall: [12, 400],
  labelLarge: [14, 500], labelMedium: [12, 500], labelSmall: [11, 500],
  h1: [96, 300], h2: [60, 300], h3: [48, 400], h4: [34, 400], h5: [24, 400], h6: [20, 500],
  subtitle1: [16, 400], subtitle2: [14, 500], body1: [16, 400], body2: [14, 400],
  button: [14, 500], caption: [12, 400], overline: [10, 400],
};

export const CORNER_DP: Table<number> = { extraSmall: 4, small: 8, medium: 12, large: 16, extraLarge: 28 };
