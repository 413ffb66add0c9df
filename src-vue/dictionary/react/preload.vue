<script setup lang="ts">
import { useHead } from '@unhead/vue'

useHead({ link: [{ rel: 'preload', href: '/map.png', as: 'image' }] })
</script>
