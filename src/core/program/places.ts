import type { SourceError } from "../language/sourceError.ts";
import { fileIndexOf, type ProgramFile, withinFile } from "../trace/lines.ts";
import type { Recording } from "../trace/recording.ts";

// Messages are written with line ids, by code that knows nothing of files. In a program of several files these
// become a number, with the file's name wherever that is not the file that the message is about.

const CODE_OR_LINE = /`[^`]*`|\b([Ll]ine) (\d+)/g;

function withNames(text: string, files: ProgramFile[], about?: number): string {
  return text.replace(CODE_OR_LINE, (whole, word?: string, digits?: string) => {
    const index = fileIndexOf(Number(digits));
    if (!word || !files[index]) return whole;
    return `${word} ${withinFile(Number(digits))}${index === about ? "" : ` of \`${files[index].name}\``}`;
  });
}

export function withPlaces(recording: Recording, files: ProgramFile[]): Recording {
  return {
    ...recording,
    remarks: recording.remarks.map((remark) => ({ ...remark, text: withNames(remark.text, files) })),
    findings: recording.findings.map((finding) => {
      const index = fileIndexOf(finding.line);
      const named = (text: string) => withNames(text, files, index);
      return {
        ...finding,
        file: files[index].name,
        line: withinFile(finding.line),
        message: named(finding.message),
        fix: named(finding.fix),
        related: finding.related.map((each) => ({ ...each, label: named(each.label) })),
      };
    }),
  };
}

/** An error names every file, since it often sets two places side by side. */
export function placeError(error: SourceError, files: ProgramFile[]): SourceError {
  return Object.assign(error, {
    message: withNames(error.message, files),
    file: files[fileIndexOf(error.line)].name,
    line: withinFile(error.line),
  });
}
