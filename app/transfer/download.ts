const LONGEST = 60;

/** A name that every system takes as one plain file, whatever the user called the batch. */
export function safeFileName(name: string, extension: string): string {
  const plain = name.normalize('NFC').replace(/[\p{C}\s<>:"/\\|?*~]+/gu, ' ');
  const stem =
    [...plain.replace(/^[ .-]+/, '')]
      .slice(0, LONGEST)
      .join('')
      .replace(/[ .]+$/, '') || 'records';
  return `${/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? '_' : ''}${stem}.${extension}`;
}

export function download(content: Blob | string, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: 'application/octet-stream' }) : content,
  );
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
