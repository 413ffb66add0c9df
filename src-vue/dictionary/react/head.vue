<script setup lang="ts">
import { useHead } from '@unhead/vue'

useHead({ meta: [{ name: 'author', content: 'Ada' }] })
</script>
