<template>
  <span class="badge">Kitchen</span>
</template>
