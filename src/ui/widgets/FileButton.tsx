import { useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';

interface Props {
  primary: boolean;
  onChoose(files: FileList): void;
  children: ReactNode;
}

/** A button that opens the browser's file chooser. */
export function FileButton({ primary, onChoose, children }: Props): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button primary={primary} onClick={() => chooser.current!.click()}>
        {children}
      </Button>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files!.length > 0) onChoose(target.files!);
          // Otherwise the same file, once mended, could not be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}
