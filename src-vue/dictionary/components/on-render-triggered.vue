<script setup lang="ts">
import { onRenderTriggered } from 'vue'

onRenderTriggered(({ type, key }) => console.log(type, key))
</script>
