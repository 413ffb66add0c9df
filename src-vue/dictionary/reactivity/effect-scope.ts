import { onScopeDispose } from 'vue'
import { connect } from '../parts/api'

export function useLobby() {
  const connection = connect('lobby')
  onScopeDispose(() => connection.close())
}
