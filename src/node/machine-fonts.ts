import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import type { MachineFont } from '../graphics/text/font-files';

/** Each list holds the usual fonts of Linux, macOS and Windows by file name, the nearest to Android's first. */
const CJK = [
  /^NotoSans(CJK(sc)?|SC)-(Regular|VF)/i,
  /^SourceHanSans.*(Regular|VF)/i,
  /^(PingFang|Hiragino Sans GB|STHeiti Light|AppleSDGothicNeo)\./i,
  /^(msyh|YuGothR|malgun|simsun)\./i,
  /^(wqy-microhei|wqy-zenhei|DroidSansFallback)/i,
];
const CJK_BOLD = [
  /^NotoSans(CJK(sc)?|SC)-Bold/i,
  /^SourceHanSans.*Bold/i,
  /^(STHeiti Medium|msyhbd|YuGothB|malgunbd)\./i,
];
const GENERAL = [
  /^(NotoSans-Regular|DejaVuSans|segoeui|Arial Unicode|arial)\./i,
  /^(NotoSansSymbols2?-Regular|seguisym|Apple Symbols|Symbola)/i,
  /^(NotoEmoji|seguiemj)/i,
  /^NotoSans(Arabic|Hebrew|Thai|Devanagari|Bengali|Tamil)-Regular/i,
  /^(Nirmala|LeelawUI|GeezaPro|Thonburi)\./i,
];
const FAMILIES = {
  serif: {
    regular: [/^NotoSerif-Regular\./i, /^(DejaVuSerif|georgia|LiberationSerif-Regular)\./i],
    bold: [/^NotoSerif-Bold\./i, /^(DejaVuSerif-Bold|georgiab|Georgia Bold|LiberationSerif-Bold)\./i],
  },
  monospace: {
    regular: [/^(DroidSansMono|NotoMono-Regular)\./i, /^(NotoSansMono-Regular|DejaVuSansMono|Menlo|consola)\./i],
    bold: [/^(NotoSansMono-Bold|DejaVuSansMono-Bold|Courier New Bold|consolab)\./i],
  },
};

const EAST_ASIAN = /[\p{Script=Han}\p{Script=Hangul}\u2e80-\u33ff\ufe30-\ufe4f\uff00-\uffef]/u;

/** The fonts installed on this machine. The folders are listed on first use. */
export class MachineFonts {
  private paths?: readonly string[];

  constructor(private readonly folders: readonly string[] = systemFontFolders()) {}

  fallbacksFor(codePoint: number, bold: boolean): MachineFont[] {
    const isEastAsian = EAST_ASIAN.test(String.fromCodePoint(codePoint));
    const cjk = bold ? [...CJK_BOLD, ...CJK] : CJK;
    return this.matching(isEastAsian ? [...cjk, ...GENERAL] : [...GENERAL, ...cjk]);
  }

  family(name: keyof typeof FAMILIES, bold: boolean): MachineFont | undefined {
    const { regular, bold: heavy } = FAMILIES[name];
    return this.matching(bold ? [...heavy, ...regular] : regular)[0];
  }

  private matching(patterns: readonly RegExp[]): MachineFont[] {
    const paths = (this.paths ??= this.folders.flatMap(fontsUnder).sort());
    return patterns.flatMap((pattern) => paths.filter((path) => pattern.test(basename(path)))).map(fontAt);
  }
}

function systemFontFolders(): string[] {
  const home = homedir();
  if (process.platform === 'win32') {
    return [join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts'), join(home, 'AppData/Local/Microsoft/Windows/Fonts')];
  }
  if (process.platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts', join(home, 'Library/Fonts')];
  return ['/usr/share/fonts', '/usr/local/share/fonts', join(home, '.local/share/fonts'), join(home, '.fonts')];
}

function fontsUnder(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.filter((name) => /\.(ttf|otf|ttc)$/i.test(name)).map((name) => join(folder, name));
  } catch {
    // Most machines lack some of the folders.
    return [];
  }
}

function fontAt(path: string): MachineFont {
  return {
    name: basename(path).replace(/\.\w+$/, ''),
    read() {
      try {
        return readFileSync(path);
      } catch {
        return undefined;
      }
    },
  };
}
