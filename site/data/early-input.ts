/** What a reader does in an author's page before its script has loaded. An inline script records it, to be played back. */

/** An event, with the value and the tick that its target had then. */
export type EarlyEvent = [event: Event, value: string | undefined, checked: boolean | undefined];

/** The element around an author's page. Its list becomes `false` when React takes over. */
export type ProsePlace = Element & { early?: EarlyEvent[] | false };

/** The recorder's code. It also holds back a form with no `action`, which would load the page again. */
export const RECORD_EARLY_INPUT = [
  'for(const type of["click","input","keydown","submit"])addEventListener(type,event=>{',
  'const{target}=event,place=target.closest?.("[data-prose]");if(!place||place.early===false)return;',
  'if(type=="submit"){if(target.hasAttribute("action"))return;event.preventDefault()}',
  "(place.early??=[]).push([event,target.value,target.checked])},true);",
].join("");
