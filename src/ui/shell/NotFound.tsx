import type { ReactNode } from 'react';
import { useRoute } from '../../store/route.ts';
import { quoted } from '../../text/words.ts';
import { LinkButton } from '../widgets/Button.tsx';
import styles from './shell.module.css';

export function NotFound(): ReactNode {
  const path = useRoute((route) => route.path);
  return (
    <main className={`card stack ${styles.deadEnd}`}>
      <p role="alert">This link is damaged: the app has no page called {quoted(path.join('/'))}.</p>
      <LinkButton primary href="#/explore">
        Go to Explore
      </LinkButton>
    </main>
  );
}
