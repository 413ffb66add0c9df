// Stands in for a browser on a slow line. The HTML
// shows at once, and the script waits for a button.

export interface Reply {
  html: string
  json: string
}

type Script = (root: Element, json: string) => void

export function openPage(reply: Reply, script: Script) {
  const root = document.querySelector('#app')!
  root.innerHTML = reply.html

  const button = document.createElement('button')
  button.textContent = 'Load the script'
  button.className = 'primary'
  button.style.marginTop = '20px'
  button.onclick = () => {
    button.disabled = true
    script(root, reply.json)
  }
  root.after(button)
}
