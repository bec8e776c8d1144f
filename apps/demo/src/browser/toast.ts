/** Shows an error's message in a corner until its animation ends. */
export function toast(error: Error): void {
  const element = document.createElement('p');
  element.role = 'alert';
  element.textContent = error.message;
  element.addEventListener('animationend', () => element.remove());
  document.querySelector('#toasts')?.append(element);
}
