"use client";

import { useRouter } from "next/navigation";
import { TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useChange } from "@/components/use-api";
import type { TenantDetail } from "@/lib/features/console/schemas";
import { DomainJoinField } from "./domain-join-field";
import { LicenseFields, newLicenseValues, toTerms } from "./license-fields";

export function NewTenantDialog({ onClose }: { onClose: () => void }) {
  const change = useChange();
  const router = useRouter();
  return (
    <FormDialog
      isWide
      title="New tenant"
      description="Its first admin gets a mail with a link to choose a password."
      submitLabel="Create tenant"
      defaults={{
        name: "",
        emailDomain: "",
        allowDomainJoin: false,
        adminEmail: "",
        adminName: "",
        license: newLicenseValues(),
      }}
      onSubmit={async (values) => {
        const body = { ...values, license: toTerms(values.license) };
        const { id } = await change<TenantDetail>("POST", "tenants", body, "Tenant created");
        router.push(`/admin/tenants/${id}`);
      }}
      onClose={onClose}
    >
      <div className="grid gap-4 border-b pb-5 sm:grid-cols-2">
        <TextField name="name" label="Name" autoComplete="off" />
        <TextField
          name="emailDomain"
          label="Email domain"
          placeholder="acme.com"
          autoComplete="off"
          isOptional
        />
        <TextField name="adminEmail" label="Admin email" type="email" autoComplete="off" />
        <TextField name="adminName" label="Admin name" autoComplete="off" isOptional />
        <div className="sm:col-span-2">
          <DomainJoinField />
        </div>
      </div>
      <LicenseFields prefix="license." />
    </FormDialog>
  );
}
