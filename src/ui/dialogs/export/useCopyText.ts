import { useEffect, useState } from 'react';

/** A file's text, read ahead of the click on Copy. Safari allows copying only within the click itself. */
export function useCopyText(blob: Blob | undefined): string | undefined {
  const [read, setRead] = useState<{ blob: Blob; text: string }>();
  useEffect(() => {
    let wanted = true;
    void blob?.text().then((text) => wanted && setRead({ blob, text: text.trimEnd() }));
    return () => void (wanted = false);
  }, [blob]);
  return read && read.blob === blob ? read.text : undefined;
}
