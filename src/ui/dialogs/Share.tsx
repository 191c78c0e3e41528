import * as Tabs from "@radix-ui/react-tabs";
import { ShareEmbed } from "./ShareEmbed.tsx";
import { ShareExport } from "./ShareExport.tsx";
import { ShareFiles } from "./ShareFiles.tsx";
import { ShareLink } from "./ShareLink.tsx";

const TABS = Object.entries({ Link: ShareLink, Embed: ShareEmbed, Export: ShareExport, Files: ShareFiles });

export default function Share() {
  return (
    <Tabs.Root defaultValue="Link">
      <Tabs.List className="tabs" aria-label="Ways to share">
        {TABS.map(([name]) => (
          <Tabs.Trigger key={name} value={name}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {TABS.map(([name, Body]) => (
        <Tabs.Content key={name} value={name}>
          <Body />
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
