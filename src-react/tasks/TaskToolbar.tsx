import { useRef, type ReactNode } from 'react'
import { takePickedFiles } from '../../shared/tasks/backup/files'
import { otherTheme, type Theme } from '../../shared/browser/theme'

interface Props {
  canUndo: boolean
  canRedo: boolean
  theme: Theme
  onUndo: () => void
  onRedo: () => void
  onImport: (files: File[]) => void
  onExport: () => void
  onThemeChange: (theme: Theme) => void
}

export function TaskToolbar({
  canUndo,
  canRedo,
  theme,
  onUndo,
  onRedo,
  onImport,
  onExport,
  onThemeChange,
}: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null)

  return (
    <div className="toolbar">
      <button
        className="icon undo"
        aria-label="Undo"
        title="Undo"
        aria-disabled={!canUndo}
        onClick={() => onUndo()}
      />
      <button
        className="icon redo"
        aria-label="Redo"
        title="Redo"
        aria-disabled={!canRedo}
        onClick={() => onRedo()}
      />
      <button onClick={() => picker.current?.click()}>Import</button>
      <button onClick={() => onExport()}>Export</button>
      <button
        className="icon theme"
        title="Theme"
        aria-label={`Use the ${otherTheme(theme)} theme`}
        onClick={() => onThemeChange(otherTheme(theme))}
      />
      <input
        ref={picker}
        type="file"
        accept=".json,.txt"
        hidden
        onChange={(event) => onImport(takePickedFiles(event.target))}
      />
    </div>
  )
}
