<script setup lang="ts">
import { onActivated, onDeactivated } from 'vue'
import { connect } from '../parts/api'

let connection: ReturnType<typeof connect> | undefined

onActivated(() => {
  connection = connect('news')
})
onDeactivated(() => connection?.close())
</script>
