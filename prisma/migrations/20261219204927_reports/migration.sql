-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "reports";

-- CreateTable
CREATE TABLE "reports"."BankFile" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "jobId" INTEGER NOT NULL,
    "format" TEXT NOT NULL,
    "fileId" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "isReplaced" BOOLEAN NOT NULL DEFAULT false,
    "employeeIds" INTEGER[],
    "notices" TEXT[],
    "content" TEXT NOT NULL,

    CONSTRAINT "BankFile_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "BankFile_jobId_idx" ON "reports"."BankFile"("jobId");

-- CreateIndex
CREATE INDEX "BankFile_tenantId_created_idx" ON "reports"."BankFile"("tenantId", "created");

-- AddForeignKey
ALTER TABLE "reports"."BankFile" ADD CONSTRAINT "BankFile_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;
