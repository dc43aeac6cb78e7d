<script lang="ts">
  import { partsOfPage } from '../../../src-core/formats/export/report/page';

  const { page }: { page: string } = $props();

  /** The page's security policy allows no frame, so a shadow tree keeps the styles apart. */
  function showReport(host: HTMLElement): void {
    const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    const { style, article } = partsOfPage(page);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    root.adoptedStyleSheets = [sheet];
    root.innerHTML = article;
  }
</script>

<div {@attach showReport}></div>
