import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { SourceFile } from '../doclet/model.js';
import { ScannedFile, type ReadingOptions } from '../outline/source-file.js';
import { passingOverFaults } from '../source/input-error.js';
import { isSourcePath } from '../source/language.js';
import { isHalfTyped } from './half-typed.js';
import { TextView } from './text-view.js';

const BYTE_ORDER_MARK = /^\ufeff/;

/** A text that is open in the editor. */
export class OpenBuffer {
  private sound: SourceFile | undefined;
  private latest: { readonly view: TextView; readonly saved: string | undefined } | undefined;

  /** @param file Its absolute path. An untitled one has a made-up name, and is seen by no other file. */
  constructor(
    readonly document: TextDocument,
    readonly file: string,
    readonly isUntitled: boolean,
  ) {}

  /**
   * The text to lint: the one that is shown, or while that is half typed the last sound one.
   *
   * @param saved The text on disk.
   */
  view(saved: string | undefined, options: ReadingOptions): TextView {
    const { document, latest } = this;
    const shown = document.getText();
    if (latest?.view.shown === shown && latest.view.version === document.version && latest.saved === saved) {
      return latest.view;
    }
    const text = this.believed(shown.replace(BYTE_ORDER_MARK, ''), saved, options);
    return (this.latest = { view: new TextView(document.uri, text, shown, document.version), saved }).view;
  }

  private believed(text: string, saved: string | undefined, options: ReadingOptions): string {
    if (!isSourcePath(this.file)) return text;
    const scan = (each: string): SourceFile | undefined =>
      passingOverFaults(() => new ScannedFile(this.file, each, options));
    this.sound ??= scan(saved ?? text);
    const now = this.sound?.text === text ? this.sound : scan(text);
    const { sound } = this;
    if (sound && now && sound !== now && passingOverFaults(() => isHalfTyped(sound, now, text === saved))) {
      return sound.text;
    }
    this.sound = now;
    return text;
  }
}
