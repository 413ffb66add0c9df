import type { ReactNode } from 'react'
import type { Load, Network } from '../../shared/tasks'
import { DEMO_SIZES, NETWORKS } from '../../shared/tasks/labels'

interface Props {
  load: Load
  network: Network
  onLoad: () => void
  onCancel: () => void
  onGenerate: (count: number) => void
  onNetworkChange: (network: Network) => void
}

export function TaskLoader({
  load,
  network,
  onLoad,
  onCancel,
  onGenerate,
  onNetworkChange,
}: Props): ReactNode {
  return (
    <div className="loader">
      <button onClick={() => onLoad()}>Load sample tasks</button>
      <label>
        Network
        <select
          value={network}
          onChange={(event) => onNetworkChange(event.target.value as Network)}
        >
          {NETWORKS.map((option) => (
            <option key={option} value={option}>
              {option}
            </option>
          ))}
        </select>
      </label>
      <span className="generate">
        Generate
        {DEMO_SIZES.map(({ size, label }) => (
          <button
            key={size}
            aria-label={`Generate ${label} tasks`}
            onClick={() => onGenerate(size)}
          >
            {label}
          </button>
        ))}
      </span>
      {load.status === 'loading' && (
        <div className="notice loading" role="status">
          <p>Loading sample tasks…</p>
          <button onClick={() => onCancel()}>Cancel</button>
        </div>
      )}
      {load.status === 'failed' && (
        <div className="notice error" role="alert">
          <p>Could not load the sample tasks. {load.message}</p>
          <button onClick={() => onLoad()}>Retry</button>
          <button className="icon dismiss" aria-label="Dismiss" onClick={() => onCancel()} />
        </div>
      )}
    </div>
  )
}
