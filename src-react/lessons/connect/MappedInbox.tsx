import { connect, type ConnectedProps } from 'react-redux'
import { dismissed, type RootState } from './store'

const mapStateToProps = (state: RootState) => ({
  messages: state.messages,
})
const mapDispatchToProps = { onDismiss: dismissed }

const connector = connect(mapStateToProps, mapDispatchToProps)
type Props = ConnectedProps<typeof connector>

function MappedInbox({ messages, onDismiss }: Props) {
  return (
    <section className="card">
      <h3>Mapped</h3>
      <ul>
        {messages.map(({ id, text }) => (
          <li key={id} className="row">
            <button onClick={() => onDismiss(id)}>Dismiss</button>
            {text}
          </li>
        ))}
      </ul>
    </section>
  )
}

export default connector(MappedInbox)
