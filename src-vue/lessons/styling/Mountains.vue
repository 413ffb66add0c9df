<template>
  <svg width="120" height="80" fill="currentColor" aria-hidden="true">
    <circle cx="96" cy="18" r="10" fill="var(--warning)" />
    <path d="M50 74 82 36 116 74Z" opacity="0.5" />
    <path d="M4 74 44 14 86 74Z" />
  </svg>
</template>
