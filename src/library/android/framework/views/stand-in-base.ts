/** Tried in order. */
const BASES: readonly (readonly [name: RegExp, key: string])[] = [
  [/Activity$/, 'Activity'],
  [/Application$/, 'Application'],
  [/Drawable$/, 'Drawable'],
  [/(Image(View|Button)|PhotoView|DraweeView|FloatingActionButton)$/, 'ImageView'],
  [/(EditText|AutoCompleteTextView)$/, 'EditText'],
  [/(CheckBox|RadioButton|Switch|SwitchCompat|ToggleButton|Chip)$/, 'CompoundButton'],
  [/Button$/, 'Button'],
  [/TextView$/, 'TextView'],
  [/(SeekBar|ProgressBar|RatingBar)$/, 'ProgressBar'],
  [/(LinearLayout|RadioGroup|TableRow|TextInputLayout|AppBarLayout)$/, 'LinearLayout'],
  [/(Layout|Group|Pager2?|Toolbar|Spinner|(List|Grid|Scroll|Card|Web|Adapter)View)$/, 'FrameLayout'],
  [/RecyclerView$/, 'RecyclerView'],
  [/SurfaceView$/, 'SurfaceView'],
  [/View$/, 'View'],
];

/** The key of the library class that comes nearest to a class that is not to be had, going by its name. */
export function standInBase(name: string): string | undefined {
  return BASES.find(([pattern]) => pattern.test(name))?.[1];
}
