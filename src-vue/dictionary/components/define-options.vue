<script setup lang="ts">
defineOptions({ name: 'UserCard' })
</script>
