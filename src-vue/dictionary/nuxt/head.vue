<script setup lang="ts">
import { useSeoMeta } from '#imports'

useSeoMeta({ title: 'About', description: 'Who we are' })
</script>
