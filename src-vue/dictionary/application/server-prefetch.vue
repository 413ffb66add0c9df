<script setup lang="ts">
import { onServerPrefetch, ref } from 'vue'
import { getUser, type User } from '../parts/api'

const user = ref<User>()

onServerPrefetch(async () => {
  user.value = await getUser('1')
})
</script>
