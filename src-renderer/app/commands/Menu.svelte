<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { untrack } from 'svelte';
  import type { Command, OpenMenu } from '../../ui/command';
  import { describeShortcut } from '../../ui/keyboard';
  import { useStudio } from '../../workspace/studio';

  const MARGIN = 8;

  const props: { menu: OpenMenu } = $props();
  const studio = useStudio();
  const menu = untrack(() => props.menu);
  const opener = document.activeElement as HTMLElement | null;
  const groups = menu.groups
    .map((items) =>
      items.flatMap((item) => (typeof item === 'string' ? (studio.command(item) ?? []) : item)),
    )
    .map((commands) => commands.filter((command) => command.isAvailable?.() ?? true))
    .filter((commands) => commands.length > 0);
  let list: HTMLElement;

  function open(element: HTMLElement): void {
    const { offsetWidth, offsetHeight, style } = element;
    style.left = `${Math.min(menu.at.x, innerWidth - offsetWidth - MARGIN)}px`;
    style.top = `${Math.min(menu.at.y, innerHeight - offsetHeight - MARGIN)}px`;
    element.querySelector('button')?.focus();
  }

  function close(chosen?: Command): void {
    studio.menu = undefined;
    opener?.focus();
    if (chosen) studio.run(chosen);
    menu.onclose?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    const items = [...list.querySelectorAll('button')];
    const index = items.indexOf(document.activeElement as HTMLButtonElement);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) items.at(next % items.length)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window onpointerdowncapture={({ target }) => list.contains(target as Node) || close()} />

<div
  bind:this={list}
  class="floating"
  role="menu"
  aria-label={menu.label}
  tabindex="-1"
  {onkeydown}
  oncontextmenu={(event) => event.preventDefault()}
  {@attach open}
>
  {#each groups as commands, index (index)}
    {#if index > 0}<hr />{/if}
    {#each commands as command (command.id)}
      {@const Icon = command.isOn?.() ? Check : command.icon}
      <button
        class="row"
        role={command.isOn ? 'menuitemcheckbox' : 'menuitem'}
        aria-checked={command.isOn?.()}
        tabindex="-1"
        onclick={() => close(command)}
        onpointermove={(event) => event.currentTarget.focus()}
      >
        <span class="icon"><Icon /></span>
        <span class="grow">{command.label}</span>
        <span class="hint" aria-hidden="true">
          {describeShortcut(command.shortcuts?.[0] ?? '')}
        </span>
      </button>
    {/each}
  {/each}
</div>

<style>
  [role='menu'] {
    position: fixed;
    width: 260px;
    padding: var(--space-1);
  }

  button {
    width: 100%;
    height: 28px;
    padding: 0 var(--space-2);
  }

  button:focus {
    outline: none;
    background: var(--accent-soft);
    color: var(--accent);
  }

  .icon {
    display: flex;
    width: var(--space-4);
  }

  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
