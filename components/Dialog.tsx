import type { ReactElement, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import styles from './Dialog.module.css';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. Shortcuts rest while it is, and focus goes back afterwards. */
export function Dialog({ title, onClose, wide, children }: DialogProps): ReactElement {
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={onClose} className={styles.overlay} data-modal>
      <Modal className={styles.modal} data-wide={wide || undefined}>
        <AriaDialog className={styles.dialog}>
          <Heading slot="title" className={styles.title}>
            {title}
          </Heading>
          {children}
          <button type="button" className={styles.close} aria-label="Close dialog" onClick={onClose}>
            ×
          </button>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

/** The row of buttons at the foot of a dialog. */
export function DialogButtons({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className={styles.buttons}>{children}</div>;
}
