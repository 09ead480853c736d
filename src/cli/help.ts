export const HELP = `DrawLens runs Android drawing code in Java or Kotlin, with no JDK, SDK or device.

Usage:
  drawlens run PATH... [options]           Run every target of every file. A folder stands for its files.
  drawlens render FILE -o OUT [options]    Draw one target, geometry included, as a .png or an .svg.

Options:
  --target NAME      A target's name, such as DialView or Spiral.main, or its last part.
  --set NAME=VALUE   An input, such as mode=XOR or progress=0.4. NAME=* runs every value of an enum.
  --size WxH         The canvas in pixels, or in dp as 200x120dp. Default: 1080x1920.
  --density D        Pixels per dp. Default: 3.
  --time MS          The moment of an animation to show.
  --timeout MS       The time limit of each run. Default: 10000.
  --json             Print one JSON object in place of output and diagnostics.
  --strict           Fail on warnings too.
  --ignore CODE      Leave out the warnings and notes with this code.
  -o, --output OUT   For render: the file to write.
  --step N           For render: the picture after step N, counted from 1. Default: the last.
  -h, --help         Print this text.
  -v, --version      Print the version.

Exit status: 0 when every run is complete or partial, 1 when one is not, 2 for a wrong call or an unreadable path.
`;

export const WHAT_A_TARGET_IS =
  'DrawLens runs loose statements, main, tests, Views, Drawables, composables that draw, and functions that take a ' +
  'Canvas or build graphics objects.';
