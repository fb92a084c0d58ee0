-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "premium";

-- CreateTable
CREATE TABLE "premium"."PremiumEmployer" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "identifier" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "payrollCompany" TEXT,

    CONSTRAINT "PremiumEmployer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "premium"."PremiumPolicy" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "employerId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "identifier" TEXT NOT NULL,
    "policyNumber" TEXT NOT NULL,
    "carrierName" TEXT NOT NULL,
    "effectiveDate" BIGINT NOT NULL,
    "expirationDate" BIGINT NOT NULL,
    "payrollFrequency" TEXT NOT NULL,
    "experienceMod" DECIMAL NOT NULL,
    "scheduleFactor" DECIMAL NOT NULL,
    "locations" JSONB NOT NULL,

    CONSTRAINT "PremiumPolicy_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "premium"."PremiumRate" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "policyId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "classCode" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "rate" DECIMAL NOT NULL,
    "validFrom" BIGINT,
    "validUntil" BIGINT,

    CONSTRAINT "PremiumRate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "premium"."PremiumCharge" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "policyId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "state" TEXT,
    "basis" TEXT NOT NULL,
    "rate" DECIMAL NOT NULL,
    "validFrom" BIGINT,
    "validUntil" BIGINT,

    CONSTRAINT "PremiumCharge_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "premium"."PremiumStateRule" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "state" TEXT NOT NULL,
    "isMonopolistic" BOOLEAN,
    "allowsOvertimeExclusion" BOOLEAN,
    "officerWeeklyMinimum" DECIMAL,
    "officerWeeklyMaximum" DECIMAL,
    "yearlyCap" DECIMAL,
    "validFrom" BIGINT,
    "validUntil" BIGINT,

    CONSTRAINT "PremiumStateRule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "premium"."PremiumKey" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "employers" JSONB NOT NULL,
    "payrollCompany" TEXT,
    "sandbox" BOOLEAN NOT NULL,
    "prefix" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "PremiumKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "premium"."PremiumSubmission" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "employerId" INTEGER NOT NULL,
    "policyId" INTEGER NOT NULL,
    "created" BIGINT NOT NULL,
    "identifier" TEXT NOT NULL,
    "fileIdentifier" TEXT NOT NULL,
    "keyPrefix" TEXT,
    "payrunJobId" INTEGER,
    "jobPeriodStart" BIGINT,
    "greenRows" INTEGER NOT NULL,
    "redRows" INTEGER NOT NULL,
    "auditableWages" DECIMAL NOT NULL,
    "premium" DECIMAL NOT NULL,
    "fingerprint" TEXT,
    "secretCheck" TEXT,

    CONSTRAINT "PremiumSubmission_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "premium"."PremiumRow" (
    "id" BIGSERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "policyId" INTEGER NOT NULL,
    "submissionId" INTEGER NOT NULL,
    "rowNumber" INTEGER NOT NULL,
    "isGreen" BOOLEAN NOT NULL,
    "employeeName" TEXT NOT NULL,
    "employeeKey" TEXT,
    "employeeId" INTEGER,
    "ssnLastFour" TEXT,
    "date" BIGINT,
    "classCode" TEXT,
    "state" TEXT,
    "isOfficer" BOOLEAN NOT NULL,
    "grossWages" DECIMAL,
    "auditableWages" DECIMAL,
    "rate" DECIMAL,
    "experienceMod" DECIMAL,
    "scheduleFactor" DECIMAL,
    "manualPremium" DECIMAL,
    "modifiedPremium" DECIMAL,
    "charges" JSONB NOT NULL,
    "premium" DECIMAL,
    "reasons" JSONB NOT NULL,

    CONSTRAINT "PremiumRow_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "PremiumEmployer_tenantId_identifier_key" ON "premium"."PremiumEmployer"("tenantId", "identifier");

-- CreateIndex
CREATE INDEX "PremiumPolicy_tenantId_idx" ON "premium"."PremiumPolicy"("tenantId");

-- CreateIndex
CREATE UNIQUE INDEX "PremiumPolicy_employerId_identifier_key" ON "premium"."PremiumPolicy"("employerId", "identifier");

-- CreateIndex
CREATE UNIQUE INDEX "PremiumRate_policyId_classCode_state_validFrom_key" ON "premium"."PremiumRate"("policyId", "classCode", "state", "validFrom") NULLS NOT DISTINCT;

-- CreateIndex
CREATE UNIQUE INDEX "PremiumCharge_policyId_name_state_validFrom_key" ON "premium"."PremiumCharge"("policyId", "name", "state", "validFrom") NULLS NOT DISTINCT;

-- CreateIndex
CREATE UNIQUE INDEX "PremiumStateRule_tenantId_state_validFrom_key" ON "premium"."PremiumStateRule"("tenantId", "state", "validFrom") NULLS NOT DISTINCT;

-- CreateIndex
CREATE UNIQUE INDEX "PremiumKey_hash_key" ON "premium"."PremiumKey"("hash");

-- CreateIndex
CREATE INDEX "PremiumKey_tenantId_idx" ON "premium"."PremiumKey"("tenantId");

-- CreateIndex
CREATE UNIQUE INDEX "PremiumSubmission_identifier_key" ON "premium"."PremiumSubmission"("identifier");

-- CreateIndex
CREATE UNIQUE INDEX "PremiumSubmission_fileIdentifier_key" ON "premium"."PremiumSubmission"("fileIdentifier");

-- CreateIndex
CREATE INDEX "PremiumSubmission_tenantId_idx" ON "premium"."PremiumSubmission"("tenantId");

-- CreateIndex
CREATE UNIQUE INDEX "PremiumSubmission_policyId_fingerprint_key" ON "premium"."PremiumSubmission"("policyId", "fingerprint");

-- CreateIndex
CREATE INDEX "PremiumRow_policyId_employeeKey_date_idx" ON "premium"."PremiumRow"("policyId", "employeeKey", "date");

-- CreateIndex
CREATE INDEX "PremiumRow_tenantId_idx" ON "premium"."PremiumRow"("tenantId");

-- CreateIndex
CREATE UNIQUE INDEX "PremiumRow_submissionId_rowNumber_key" ON "premium"."PremiumRow"("submissionId", "rowNumber");

-- AddForeignKey
ALTER TABLE "premium"."PremiumEmployer" ADD CONSTRAINT "PremiumEmployer_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "premium"."PremiumPolicy" ADD CONSTRAINT "PremiumPolicy_employerId_fkey" FOREIGN KEY ("employerId") REFERENCES "premium"."PremiumEmployer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "premium"."PremiumRate" ADD CONSTRAINT "PremiumRate_policyId_fkey" FOREIGN KEY ("policyId") REFERENCES "premium"."PremiumPolicy"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "premium"."PremiumCharge" ADD CONSTRAINT "PremiumCharge_policyId_fkey" FOREIGN KEY ("policyId") REFERENCES "premium"."PremiumPolicy"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "premium"."PremiumStateRule" ADD CONSTRAINT "PremiumStateRule_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "premium"."PremiumKey" ADD CONSTRAINT "PremiumKey_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "premium"."PremiumSubmission" ADD CONSTRAINT "PremiumSubmission_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "premium"."PremiumSubmission" ADD CONSTRAINT "PremiumSubmission_policyId_fkey" FOREIGN KEY ("policyId") REFERENCES "premium"."PremiumPolicy"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "premium"."PremiumRow" ADD CONSTRAINT "PremiumRow_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "premium"."PremiumSubmission"("id") ON DELETE CASCADE ON UPDATE CASCADE;
