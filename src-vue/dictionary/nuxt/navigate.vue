<script setup lang="ts">
import { navigateTo } from '#imports'
import { isSignedIn } from '../parts/api'

if (!isSignedIn()) await navigateTo('/login')
</script>
