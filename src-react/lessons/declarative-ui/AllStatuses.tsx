import FeedbackForm from './FeedbackForm'
import { STATUSES } from '../../../shared/lessons/declarative-ui/status'
import { NOT_SENT } from '../../../shared/lessons/declarative-ui/send'

export default function AllStatuses() {
  return (
    <section className="gallery">
      <h3>All five statuses</h3>
      {STATUSES.map((status) => (
        <div key={status} className="labelled">
          <span className="muted">{status}</span>
          <div inert>
            <FeedbackForm
              status={status}
              text={status === 'empty' ? '' : 'More cake'}
              error={NOT_SENT}
            />
          </div>
        </div>
      ))}
    </section>
  )
}
