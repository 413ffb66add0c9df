import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import type { Notice, StorageStatus } from '../../shared/tasks'
import { downloadOriginal } from '../../shared/tasks/backup/files'

interface Props {
  notice: Notice | null
  storage: StorageStatus
  onDismiss: () => void
  onExport: () => void
  onDiscardOriginal: () => void
}

export function TaskNotices({
  notice,
  storage: { problem, original },
  onDismiss,
  onExport,
  onDiscardOriginal,
}: Props): ReactNode {
  return (
    <div className="notices">
      {problem && (
        <div className="notice error" role="alert">
          <p>Not saving: {problem}. Changes last until this page closes.</p>
          <button onClick={() => onExport()}>Download a backup</button>
        </div>
      )}
      {original !== null && (
        <div className="notice error" role="alert">
          <p>
            Some saved data was damaged. The readable tasks were loaded, and the original is kept.
          </p>
          <button onClick={() => downloadOriginal(original)}>Download the original</button>
          <button onClick={() => onDiscardOriginal()}>Discard it</button>
        </div>
      )}
      {notice && (
        <div
          className={clsx('notice', notice.tone)}
          role={notice.tone === 'error' ? 'alert' : 'status'}
        >
          <p>{notice.text}</p>
          <button className="icon dismiss" aria-label="Dismiss" onClick={() => onDismiss()} />
          {notice.kept && <textarea readOnly aria-label="Unsaved text" value={notice.kept} />}
        </div>
      )}
    </div>
  )
}
